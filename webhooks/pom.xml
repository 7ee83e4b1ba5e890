<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>antumbra</groupId>
    <artifactId>antumbra</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>webhooks</artifactId>
  <description>Subscriptions, and their durable delivery by the leader.</description>

  <dependencies>
    <dependency>
      <groupId>antumbra</groupId>
      <artifactId>content-store</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>antumbra</groupId>
      <artifactId>content-json</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
