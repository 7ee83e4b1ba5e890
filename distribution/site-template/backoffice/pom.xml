<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.example.site</groupId>
    <artifactId>@name@</artifactId>
    <version>1.0-SNAPSHOT</version>
  </parent>

  <artifactId>@name@-backoffice</artifactId>
  <description>The backoffice service, built with the extension. It needs no code.</description>

  <properties>
    <quarkus.package.output-directory>../../target/backoffice</quarkus.package.output-directory>
  </properties>

  <dependencies>
    <dependency>
      <groupId>antumbra</groupId>
      <artifactId>backoffice-service</artifactId>
      <version>${antumbra.version}</version>
    </dependency>
    <dependency>
      <groupId>${project.groupId}</groupId>
      <artifactId>@name@-extension</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
