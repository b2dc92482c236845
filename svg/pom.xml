<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.simplesets</groupId>
    <artifactId>simplesets</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>svg</artifactId>
  <description>Writes a figure as SVG through JFreeSVG, which is under the GPLv3.</description>

  <dependencies>
    <dependency>
      <groupId>org.simplesets</groupId>
      <artifactId>engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>org.jfree.svg</artifactId>
      <version>5.0.7</version>
    </dependency>
    <dependency>
      <groupId>org.simplesets</groupId>
      <artifactId>testdata</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- Before the engine is packaged, it has no copy of its own. -->
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>fontbox</artifactId>
      <version>${pdfbox.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
