<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cubeandconquer</groupId>
    <artifactId>ccc-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>ccc-icnf</artifactId>
  <description>DIMACS, iCNF and cube files, read and written as streams.</description>

  <dependencies>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-api</artifactId>
    </dependency>
    <!-- A program that reads no zstd may exclude it. -->
    <dependency>
      <groupId>com.github.luben</groupId>
      <artifactId>zstd-jni</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tukaani</groupId>
      <artifactId>xz</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
