<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>iolift</groupId><artifactId>iolift</artifactId><version>0.1.0</version></parent>
  <artifactId>iolift-databank</artifactId>
  <description>Labelled yearly series, their files, and the U.S. databank</description>

  <dependencies>
    <dependency><groupId>com.univocity</groupId><artifactId>univocity-parsers</artifactId></dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel-reader</artifactId></dependency>
  </dependencies>
</project>
