<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.praxee</groupId>
    <artifactId>praxee-tck-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>praxee-benchmarks-parent</artifactId>
  <packaging>pom</packaging>
  <name>Praxee benchmarks</name>
  <description>Built with -Pbenchmarks. The rivals have builds of their own, which "run" calls.</description>

  <modules>
    <module>http</module>
    <module>paging</module>
    <module>jmh</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <inherited>false</inherited>
        <configuration>
          <java>
            <includes>
              <include>spring/src/**/*.java</include>
              <include>quarkus/src/**/*.java</include>
            </includes>
          </java>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <inherited>false</inherited>
        <configuration>
          <sourceDirectories>spring/src/main/java,quarkus/src/main/java</sourceDirectories>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
