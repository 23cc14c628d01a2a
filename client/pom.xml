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

  <artifactId>client</artifactId>
  <description>The Java client of the REST API, generated from openapi.json</description>

  <properties>
    <!-- Every source here is generated. -->
    <checkstyle.skip>true</checkstyle.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>jakarta.annotation</groupId>
      <artifactId>jakarta.annotation-api</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.openapitools</groupId>
        <artifactId>openapi-generator-maven-plugin</artifactId>
        <version>7.27.0</version>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <!-- From the root, where Maven must run: the generator fails on a path with a space,
                   and given a URI it makes a second class for every nested schema. -->
              <inputSpec>openapi.json</inputSpec>
              <generatorName>java</generatorName>
              <library>native</library>
              <invokerPackage>dev.weft.client</invokerPackage>
              <apiPackage>dev.weft.client</apiPackage>
              <modelPackage>dev.weft.client</modelPackage>
              <generateApiTests>false</generateApiTests>
              <generateModelTests>false</generateModelTests>
              <generateApiDocumentation>false</generateApiDocumentation>
              <generateModelDocumentation>false</generateModelDocumentation>
              <skipIfSpecIsUnchanged>true</skipIfSpecIsUnchanged>
              <cleanupOutput>true</cleanupOutput>
              <quiet>true</quiet>
              <configOptions>
                <useJackson3>true</useJackson3>
                <!-- An empty list in a change would clear the stored one. -->
                <containerDefaultToNull>true</containerDefaultToNull>
                <useJakartaEe>true</useJakartaEe>
                <openApiNullable>false</openApiNullable>
                <supportUrlQuery>false</supportUrlQuery>
                <hideGenerationTimestamp>true</hideGenerationTimestamp>
              </configOptions>
            </configuration>
          </execution>
          <!-- For PythonClientTest, and for users: see docs/clients.md. -->
          <execution>
            <id>python</id>
            <phase>generate-test-resources</phase>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <skip>${maven.test.skip}</skip>
              <inputSpec>openapi.json</inputSpec>
              <generatorName>python-pydantic-v1</generatorName>
              <packageName>weft_client</packageName>
              <templateDirectory>${project.basedir}/src/python</templateDirectory>
              <output>${project.build.directory}/python</output>
              <addCompileSourceRoot>false</addCompileSourceRoot>
              <generateApiTests>false</generateApiTests>
              <generateModelTests>false</generateModelTests>
              <cleanupOutput>true</cleanupOutput>
              <quiet>true</quiet>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>release</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
