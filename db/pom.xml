<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.knotdb</groupId>
    <artifactId>knotdb</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>knotdb-db</artifactId>
  <description>The catalogue: writes, queries and the work queue</description>

  <dependencies>
    <dependency>
      <groupId>org.knotdb</groupId>
      <artifactId>knotdb-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.knotdb</groupId>
      <artifactId>knotdb-migrations</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The engine's test fixtures do not exist in a build that skips compiling tests. -->
    <profile>
      <id>fixtures</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.knotdb</groupId>
          <artifactId>knotdb-engine</artifactId>
          <version>${project.version}</version>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
