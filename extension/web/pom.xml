<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.praxee</groupId>
    <artifactId>praxee-extension</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>praxee-web</artifactId>
  <name>Praxee Web</name>
  <description>Cookies, sessions, flash, CSRF, HTTP authentication, event streams and guards for browsers.</description>

  <dependencies>
    <dependency>
      <groupId>io.praxee</groupId>
      <artifactId>praxee-api</artifactId>
    </dependency>
    <dependency>
      <groupId>jakarta.platform</groupId>
      <artifactId>jakarta.jakartaee-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.parsson</groupId>
      <artifactId>parsson</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
