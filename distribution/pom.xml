<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>antumbra</groupId>
    <artifactId>antumbra</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>distribution</artifactId>
  <packaging>pom</packaging>
  <description>Lays out target/antumbra: the command, both services and the sample site.</description>

  <dependencies>
    <dependency>
      <groupId>antumbra</groupId>
      <artifactId>local-cluster</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- These are named only so that they are built first. -->
    <dependency>
      <groupId>antumbra</groupId>
      <artifactId>antumbra-test</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>antumbra</groupId>
      <artifactId>backoffice-service</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>antumbra</groupId>
      <artifactId>delivery-service</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <!-- A library that an earlier build left behind would end up on the class path. -->
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <filesets>
                <fileset>
                  <directory>${maven.multiModuleProjectDirectory}/target/antumbra</directory>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.8.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>layout.xml</descriptor>
              </descriptors>
              <outputDirectory>${maven.multiModuleProjectDirectory}/target</outputDirectory>
              <finalName>antumbra</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The template's Maven repository, so that a site builds without this checkout. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="template" value="${maven.multiModuleProjectDirectory}/target/antumbra/site-template"/>
                <property name="group" value="${template}/repository/antumbra"/>
                <replace dir="${template}" token="@antumbra.version@" value="${project.version}" encoding="UTF-8"/>
                <replace dir="${template}" token="@quarkus.version@" value="${quarkus.version}" encoding="UTF-8"/>
                <macrodef name="offer">
                  <attribute name="module"/>
                  <attribute name="as" default="${group}/@{module}/${project.version}/@{module}-${project.version}"/>
                  <sequential>
                    <copy file="../@{module}/pom.xml" tofile="@{as}.pom" quiet="true"/>
                    <copy file="../@{module}/target/@{module}-${project.version}.jar" tofile="@{as}.jar" quiet="true"/>
                    <zip basedir="../@{module}/src/main/java" destfile="@{as}-sources.jar"/>
                  </sequential>
                </macrodef>
                <copy file="../pom.xml" tofile="${group}/antumbra/${project.version}/antumbra-${project.version}.pom"/>
                <offer module="composition"/>
                <offer module="instruction-queue"/>
                <offer module="content-model"/>
                <offer module="file-systems"/>
                <offer module="antumbra-api"/>
                <offer module="node-runtime"/>
                <offer module="content-json"/>
                <offer module="content-store"/>
                <offer module="site-transfer"/>
                <offer module="kafka-relay"/>
                <offer module="webhooks"/>
                <offer module="backoffice-service"/>
                <offer module="delivery-service"/>
                <offer module="local-cluster"/>
                <offer module="antumbra-test"/>
                <checksum algorithm="SHA-1" fileext=".sha1">
                  <fileset dir="${group}"/>
                </checksum>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <configuration>
          <java>
            <includes>
              <include>site-template/**/*.java</include>
            </includes>
          </java>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <configuration>
          <sourceDirectories>
            <directory>site-template</directory>
          </sourceDirectories>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
