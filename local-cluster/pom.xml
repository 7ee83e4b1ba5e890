<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>antumbra</groupId>
    <artifactId>antumbra</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>local-cluster</artifactId>
  <description>The antumbra command: embedded PostgreSQL, the nodes and a load balancer.</description>

  <dependencies>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
  </dependencies>
</project>
