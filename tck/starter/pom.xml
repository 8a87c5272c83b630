<?xml version="1.0" encoding="UTF-8"?>
<!-- Copy this folder to run the TCK on another runtime. docs/tck.md has the steps. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>praxee-tck-on-my-server</artifactId>
  <version>1.0-SNAPSHOT</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <praxee.version>0.1.0-SNAPSHOT</praxee.version>
    <!-- Your implementation of Host. -->
    <tck.runtime>com.example.FolderHost</tck.runtime>
    <!-- The checkout in which "mvn install" ran. The runner packs Praxee from there. -->
    <tck.project>${project.basedir}/../..</tck.project>
    <tck.build-folder>target</tck.build-folder>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.praxee</groupId>
      <artifactId>praxee-tck-runner</artifactId>
      <version>${praxee.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>jakarta.platform</groupId>
      <artifactId>jakarta.jakartaee-api</artifactId>
      <version>10.0.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.microprofile.config</groupId>
      <artifactId>microprofile-config-api</artifactId>
      <version>3.1.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <dependenciesToScan>
            <dependency>io.praxee:praxee-tck</dependency>
          </dependenciesToScan>
          <failIfNoTests>true</failIfNoTests>
          <!-- Keeps together the classes that share a deployment. -->
          <runOrder>alphabetical</runOrder>
          <systemPropertyVariables>
            <tck.runtime>${tck.runtime}</tck.runtime>
            <tck.project>${tck.project}</tck.project>
            <tck.build-folder>${tck.build-folder}</tck.build-folder>
            <tck.work>${project.build.directory}/runtimes</tck.work>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
