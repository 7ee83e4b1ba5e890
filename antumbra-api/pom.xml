<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>antumbra</groupId>
    <artifactId>antumbra</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>antumbra-api</artifactId>
  <description>All that a site's own code needs.</description>

  <dependencies>
    <dependency>
      <groupId>antumbra</groupId>
      <artifactId>composition</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>antumbra</groupId>
      <artifactId>content-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>antumbra</groupId>
      <artifactId>instruction-queue</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>antumbra</groupId>
      <artifactId>file-systems</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>jakarta.ws.rs</groupId>
      <artifactId>jakarta.ws.rs-api</artifactId>
    </dependency>
  </dependencies>
</project>
