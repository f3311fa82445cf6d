<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lockmark</groupId>
    <artifactId>lockmark</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>lockmark-benchmark</artifactId>
  <description>Benchmarks that test the grader itself. They are not shipped.</description>

  <dependencies>
    <dependency>
      <groupId>lockmark</groupId>
      <artifactId>lockmark-service</artifactId>
    </dependency>
    <dependency>
      <groupId>lockmark</groupId>
      <artifactId>lockmark-classroom</artifactId>
    </dependency>
    <dependency>
      <groupId>lockmark</groupId>
      <artifactId>lockmark-harness</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.lincheck</groupId>
      <artifactId>lincheck</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Lincheck rewrites the JDK's classes, so it gets a JVM of its own. Told of one core,
               its threads do not spin, which is far quicker on a busy machine. -->
          <reuseForks>false</reuseForks>
          <argLine>-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:ActiveProcessorCount=1</argLine>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>single</goal></goals>
            <configuration>
              <descriptors><descriptor>../cli/src/assembly/program.xml</descriptor></descriptors>
              <finalName>lib</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
