<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cubeandconquer</groupId>
    <artifactId>ccc-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>ccc-all</artifactId>
  <packaging>pom</packaging>
  <description>One dependency for the engine and every built-in provider.</description>

  <dependencies>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-cdcl</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-lookahead</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-queue</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-icnf</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-proof</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-structure</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-count</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-logic</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-optimize</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-conquer</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-predictor</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
