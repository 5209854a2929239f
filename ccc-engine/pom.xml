<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cubeandconquer</groupId>
    <artifactId>ccc-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>ccc-engine</artifactId>
  <description>The mechanism: providers, the cube tree, threads and the journal; and the embedding API.</description>

  <properties>
    <!-- The many short tests gain more from a second JVM than from the optimising compiler. -->
    <forkCount>2</forkCount>
    <test.compiler-tier>1</test.compiler-tier>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-predictor</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-cdcl</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-lookahead</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-queue</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-conquer</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-icnf</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-proof</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-count</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ow2.sat4j</groupId>
      <artifactId>org.ow2.sat4j.core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
