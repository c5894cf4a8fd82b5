<!-- Merged with the user's settings. The demo's builds inherit -Pdemo, and would warn that no such profile exists. -->
<settings xmlns="http://maven.apache.org/SETTINGS/1.0.0">
  <profiles>
    <profile>
      <id>demo</id>
    </profile>
  </profiles>
</settings>
