<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.simplesets</groupId>
    <artifactId>simplesets</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>cli</artifactId>
  <description>The simplesets command.</description>

  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
    <!-- The launcher builds under another name and then renames, so that no run sees half a jar. -->
    <simplesets.jar>simplesets.jar</simplesets.jar>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.simplesets</groupId>
      <artifactId>io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.simplesets</groupId>
      <artifactId>print</artifactId>
    </dependency>
    <dependency>
      <groupId>org.simplesets</groupId>
      <artifactId>svg</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>${fastexcel.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.simplesets</groupId>
      <artifactId>testdata</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>batik-transcoder</artifactId>
      <version>1.20</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>batik-codec</artifactId>
      <version>1.20</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/${simplesets.jar}</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/DEPENDENCIES</exclude>
                    <exclude>META-INF/maven/**</exclude>
                    <!-- Tables that nothing here uses. Java reads the jar's whole index at each start. -->
                    <exclude>assets/org/apache/commons/math3/**</exclude>
                    <exclude>org/apache/commons/codec/language/**</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.simplesets.cli.command.Main</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                  </manifestEntries>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <!-- Many libraries keep their licence and notice under these names. All are kept, one after another. -->
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE.txt</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Compiles src/benchmark apart from the tests, and runs -Dbenchmark: a main class and its arguments. -->
      <id>benchmark</id>
      <properties>
        <jmh.version>1.37</jmh.version>
        <benchmark>org.openjdk.jmh.Main</benchmark>
        <benchmark.classes>${project.build.directory}/benchmark-classes</benchmark.classes>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.openjdk.jmh</groupId>
          <artifactId>jmh-generator-annprocess</artifactId>
          <version>${jmh.version}</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.2.0</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <delete dir="${benchmark.classes}"/>
                    <mkdir dir="${benchmark.classes}"/>
                    <javac srcdir="src/benchmark/java" destdir="${benchmark.classes}" classpathref="maven.test.classpath"
                           encoding="UTF-8" includeantruntime="false" fork="true">
                      <compilerarg line="-processor org.openjdk.jmh.generators.BenchmarkProcessor"/>
                    </javac>
                    <pathconvert property="libraries" refid="maven.test.classpath"/>
                    <exec executable="${java.home}/bin/java" failonerror="true">
                      <arg value="-Dsimplesets.shared=${simplesets.shared}"/>
                      <arg value="-cp"/>
                      <arg value="${benchmark.classes}${path.separator}${libraries}"/>
                      <arg line="${benchmark}"/>
                    </exec>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
