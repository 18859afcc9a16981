<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.glasswork</groupId>
    <artifactId>glasswork-device-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../config/device/pom.xml</relativePath>
  </parent>

  <artifactId>glasswork</artifactId>
  <description>The device library: Java 7 class files with no dependency.</description>

  <properties>
    <desktop.tests>${project.basedir}/../src-test/desktop/java</desktop.tests>
  </properties>

  <build>
    <directory>${project.basedir}/../target/library</directory>
    <sourceDirectory>main/java</sourceDirectory>
    <testSourceDirectory>../src-test/device/java</testSourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>default-jar</id>
            <configuration>
              <outputDirectory>${project.basedir}/../target</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <id>test-support</id>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <!-- Other modules depend on this jar even when their tests are skipped. -->
              <skip>false</skip>
              <includes>
                <include>glasswork/testing/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
