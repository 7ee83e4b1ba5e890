<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>antumbra</groupId>
    <artifactId>antumbra</artifactId>
    <version>0.2.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>custom-site-extension</artifactId>
  <description>An example of a site's own code.</description>

  <dependencies>
    <dependency>
      <groupId>antumbra</groupId>
      <artifactId>antumbra-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
