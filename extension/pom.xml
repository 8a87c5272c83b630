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
  </modules>
</project>
