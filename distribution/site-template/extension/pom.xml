<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.example.site</groupId>
    <artifactId>@name@</artifactId>
    <version>1.0-SNAPSHOT</version>
  </parent>

  <artifactId>@name@-extension</artifactId>
  <description>The site's own code. It is built into both services.</description>

  <dependencies>
    <dependency>
      <groupId>antumbra</groupId>
      <artifactId>antumbra-api</artifactId>
      <version>${antumbra.version}</version>
    </dependency>
  </dependencies>
</project>
