<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.praxee</groupId>
    <artifactId>praxee-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>praxee-sample</artifactId>
  <packaging>war</packaging>
  <name>Praxee sample</name>
  <description>A blog with users, articles, comments and tags.</description>

  <dependencies>
    <dependency>
      <groupId>io.praxee</groupId>
      <artifactId>praxee</artifactId>
    </dependency>
    <dependency>
      <groupId>io.praxee</groupId>
      <artifactId>praxee-openapi</artifactId>
    </dependency>
    <dependency>
      <groupId>io.praxee</groupId>
      <artifactId>praxee-views</artifactId>
    </dependency>
    <dependency>
      <groupId>io.praxee</groupId>
      <artifactId>praxee-jpa</artifactId>
    </dependency>

    <!-- For the tests and the demo. Neither is in the WAR. -->
    <dependency>
      <groupId>io.praxee</groupId>
      <artifactId>praxee-embedded-jpa</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.praxee</groupId>
      <artifactId>praxee-testing</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.praxee</groupId>
      <artifactId>praxee-tck-runner</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-support</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.swagger.parser.v3</groupId>
      <artifactId>swagger-parser-v3</artifactId>
      <version>2.1.49</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <!-- Older than the platform's. -->
          <groupId>jakarta.xml.bind</groupId>
          <artifactId>jakarta.xml.bind-api</artifactId>
        </exclusion>
        <exclusion>
          <groupId>jakarta.validation</groupId>
          <artifactId>jakarta.validation-api</artifactId>
        </exclusion>
      </exclusions>
    </dependency>

    <dependency>
      <groupId>jakarta.platform</groupId>
      <artifactId>jakarta.jakartaee-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>sample</finalName>
    <plugins>
      <plugin>
        <groupId>gg.jte</groupId>
        <artifactId>jte-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <!-- The tests deploy the finished WAR. -->
            <id>default-test</id>
            <phase>integration-test</phase>
            <configuration>
              <systemPropertyVariables>
                <sample.war>${project.build.directory}/sample.war</sample.war>
              </systemPropertyVariables>
              <environmentVariables>
                <!-- Hashing is slow on purpose. The servers inherit this. -->
                <BLOG_PASSWORD_ROUNDS>1000</BLOG_PASSWORD_ROUNDS>
              </environmentVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>demo</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>serve</id>
                <phase>process-classes</phase>
                <goals>
                  <goal>java</goal>
                </goals>
                <configuration>
                  <mainClass>io.praxee.embedded.EmbeddedServer</mainClass>
                  <arguments>
                    <argument>${project.build.outputDirectory}</argument>
                  </arguments>
                  <classpathScope>test</classpathScope>
                  <systemProperties>
                    <systemProperty>
                      <key>blog.seed</key>
                      <value>true</value>
                    </systemProperty>
                    <systemProperty>
                      <key>praxee.views.sources</key>
                      <value>${project.basedir}/src/main</value>
                    </systemProperty>
                    <systemProperty>
                      <key>java.util.logging.SimpleFormatter.format</key>
                      <value>[%4$s] %5$s%6$s%n</value>
                    </systemProperty>
                  </systemProperties>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
