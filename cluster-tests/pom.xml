<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>antumbra</groupId>
    <artifactId>antumbra</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cluster-tests</artifactId>
  <description>Tests and benchmarks on real processes.</description>

  <properties>
    <!-- Long runs belong to `make soak` and `make bench`. -->
    <excludedGroups>soak,bench</excludedGroups>
  </properties>

  <dependencies>
    <!-- The first three are named only so that they are built first. -->
    <dependency>
      <groupId>antumbra</groupId>
      <artifactId>custom-site-backoffice</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>antumbra</groupId>
      <artifactId>custom-site-delivery</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>antumbra</groupId>
      <artifactId>distribution</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>antumbra</groupId>
      <artifactId>local-cluster</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>antumbra</groupId>
      <artifactId>instruction-queue</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.rest-assured</groupId>
      <artifactId>rest-assured</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- The Quarkus BOM takes commons-logging away from RestAssured. -->
    <dependency>
      <groupId>org.jboss.logging</groupId>
      <artifactId>commons-logging-jboss-logging</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-XX:+UseSerialGC -Xmx2g -XX:TieredStopAtLevel=1 -Djdk.httpclient.allowRestrictedHeaders=host -Djava.util.logging.manager=org.jboss.logmanager.LogManager</argLine>
          <trimStackTrace>false</trimStackTrace>
        </configuration>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <excludedGroups>paired,${excludedGroups}</excludedGroups>
            </configuration>
          </execution>
          <!-- These mostly wait for a process to start, which takes one core, and assert no tight times. -->
          <execution>
            <id>paired</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>paired</groups>
              <forkCount>2</forkCount>
              <systemPropertyVariables>
                <fork>${surefire.forkNumber}</fork>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
