<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cubeandconquer</groupId>
    <artifactId>ccc-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>ccc-testkit</artifactId>
  <description>Formulas, oracles and contract tests for the authors of providers.</description>

  <dependencies>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>
</project>
