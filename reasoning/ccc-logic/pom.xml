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

  <artifactId>ccc-logic</artifactId>
  <description>Formulas with names, linear constraints and their encodings.</description>

  <dependencies>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-cdcl</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.cubeandconquer</groupId>
      <artifactId>ccc-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>javadoc</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <configuration>
              <!-- These are exported to the optimiser alone. -->
              <excludePackageNames>org.cubeandconquer.logic.*</excludePackageNames>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
