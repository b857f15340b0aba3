package packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class NoticesIT {
  @Test
  void allThatTheAppJarBundlesHasANoticeAndNothingElseHas() throws IOException {
    try (ZipFile jar = new ZipFile("target/switchback-app.jar")) {
      assertThat(Notices.faults(jar)).as("mend src/packaging/notices").isEmpty();
    }
  }

  @Test
  void aNewLibraryAStaleNoticeAndAMissingLicenceAreEachNamed() {
    assertThat(
            Notices.faults(
                "Licence: MIT.txt\nFiles: org/lwjgl/* org/gone/**",
                List.of("org/lwjgl/Version.class", "linux/x64/org/lwjgl/jemalloc/libjemalloc.so")))
        .containsExactly(
            "there is no text of MIT.txt",
            "org/gone/** has a notice but is not bundled",
            "org/lwjgl/jemalloc/ is bundled without a notice");
  }
}
