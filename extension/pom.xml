<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.praxee</groupId>
    <artifactId>praxee-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>praxee-extension</artifactId>
  <packaging>pom</packaging>
  <name>Praxee modules</name>
  <description>The implementation and its plugins.</description>

  <modules>
    <module>core</module>
    <module>cdi</module>
    <module>embedded</module>
    <module>embedded-jpa</module>
    <module>openapi</module>
    <module>web</module>
    <module>views</module>
    <module>jpa</module>
    <module>client</module>
    <module>testing</module>
    <module>maven-plugin</module>
    <module>bom</module>
    <module>archetype</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <!-- The TCK packs a module into a WAR with exactly the libraries listed here. -->
            <id>list-libraries</id>
            <phase>process-classes</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/libraries.path</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
