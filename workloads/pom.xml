<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.weft</groupId>
    <artifactId>weft</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>workloads</artifactId>
  <description>The RISC-V programs that come with Weft</description>

  <build>
    <resources>
      <!-- Committed, so that building Weft needs no cross compiler. The Makefile writes them. -->
      <resource>
        <directory>bin</directory>
        <targetPath>dev/weft/workloads/bin</targetPath>
      </resource>
      <!-- Sources only: weft build-programs compiles them against the user's libraries. -->
      <resource>
        <directory>../programs</directory>
        <targetPath>dev/weft/workloads/programs</targetPath>
      </resource>
    </resources>
  </build>
</project>
