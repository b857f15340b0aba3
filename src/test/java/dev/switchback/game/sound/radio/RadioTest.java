package dev.switchback.game.sound.radio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import dev.switchback.BadInputException;
import dev.switchback.game.sound.Wave;
import dev.switchback.game.sound.dsp.Bus;
import dev.switchback.game.sound.dsp.MusicPlayback;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files are 0.7 s of sine waves, one in each channel, encoded by libvorbis through SoX. */
class RadioTest {
  @TempDir Path folder;

  private final MusicPlayer player = new MusicPlayer();
  private final List<String> notices = new CopyOnWriteArrayList<>();
  private final List<String> stations = new ArrayList<>();

  private static byte[] ogg(String name) throws IOException {
    return Files.readAllBytes(Path.of("src/test/resources/music", name + ".ogg"));
  }

  private Path write(String name, byte[]... parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Stream.of(parts).forEach(bytes::writeBytes);
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.write(folder.resolve(name), bytes.toByteArray());
  }

  private Wave play(byte[]... parts) throws IOException {
    try (MusicPlayback playback = OggPlayback.open(write("a.ogg", parts))) {
      return Wave.of(playback, 3);
    }
  }

  @Test
  void anyRateKeepsItsPitchAndLengthAndIsBroughtToTheSameLevel() throws IOException {
    for (String name : List.of("mono-8000", "stereo-48000")) {
      Wave wave = play(ogg(name));
      assertThat(wave.seconds()).isCloseTo(0.7, within(0.03));
      assertThat(wave.pitch(400, 500)).isEqualTo(440);
      assertThat(wave.swapped().pitch(400, 800)).isEqualTo(name.startsWith("mono") ? 440 : 660);
      assertThat(wave.level()).isCloseTo(OggPlayback.TARGET_RMS, withinPercentage(5));
      assertThat(wave.left[wave.left.length - 1]).isCloseTo(0, within(1e-3));
    }
  }

  @Test
  void surroundSoundIsFoldedIntoTwoChannels() throws IOException {
    Wave wave = play(ogg("surround-96000"));
    double front = wave.amplitude(300);
    assertThat(wave.amplitude(500) / front).as("centre").isCloseTo(0.707, within(0.05));
    assertThat(wave.amplitude(900) / front).as("rear left").isCloseTo(0.707, within(0.05));
    assertThat(wave.amplitude(700) + wave.amplitude(1100)).as("the right").isLessThan(front / 30);
    assertThat(wave.swapped().amplitude(700)).isCloseTo(front, withinPercentage(5));
  }

  @Test
  void tagsAreSkippedAndChainedStreamsFollowOn() throws IOException {
    byte[] tag = "ID3 or TAG, and some text".getBytes(ISO_8859_1);
    Wave wave = play(tag, ogg("mono-8000"), ogg("stereo-48000"), tag);
    assertThat(wave.seconds()).isCloseTo(1.4, within(0.03));
    assertThat(wave.between(0.8, 1.3).swapped().pitch(400, 800)).isEqualTo(660);
  }

  @Test
  void decodingAllocatesNothing() throws IOException {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Bus bus = new Bus();
    try (MusicPlayback playback = OggPlayback.open(write("a.ogg", ogg("stereo-48000")))) {
      playback.addTo(bus);
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int block = 0; block < 400; block++) {
        playback.addTo(bus);
      }
      // There are 54 calls to the decoder, and the smallest object takes 16 bytes.
      assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(54 * 16);
    }
  }

  @Test
  void aBadFileIsNamedWithItsFault() throws IOException {
    byte[] good = ogg("mono-8000"), flipped = good.clone();
    flipped[good.length - 9] ^= 1;
    assertRefused(new byte[0], "is empty");
    assertRefused("RIFF....WAVE".getBytes(ISO_8859_1), "is not an Ogg file");
    assertRefused(Arrays.copyOf(good, good.length - 9), "is cut short");
    assertRefused(flipped, "is damaged near byte");
    // The first page, which names the codec, has 58 bytes.
    assertRefused(Arrays.copyOf(good, 58), "has a damaged Vorbis header");
    assertRefused(Arrays.copyOfRange(good, 58, good.length), "holds no Vorbis sound");
    try (RandomAccessFile huge = new RandomAccessFile(folder.resolve("a.ogg").toFile(), "rw")) {
      huge.setLength(257 << 20);
    }
    assertThatThrownBy(() -> OggPlayback.open(folder.resolve("a.ogg")))
        .hasMessageContaining("limit of 256 MB");
  }

  private void assertRefused(byte[] bytes, String why) {
    assertThatThrownBy(() -> play(bytes))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(folder.resolve("a.ogg") + " " + why);
  }

  @Test
  void noDamageGetsAsFarAsTheDecoder() throws IOException {
    Random random = new Random(1);
    byte[] good = ogg("mono-8000");
    for (int i = 0; i < 30; i++) {
      byte[] damaged = good.clone();
      damaged[random.nextInt(good.length)] ^= (byte) (1 + random.nextInt(255));
      assertThatThrownBy(() -> OggFile.streams(write("a.ogg", damaged)))
          .isInstanceOf(BadInputException.class);
    }
  }

  private Radio radio(int first) {
    return new Radio(
        player, folder, first, s -> stations.add(s.number() + " " + s.name()), notices::add);
  }

  private static void settle(Radio radio, boolean driving) {
    do {
      radio.follow(driving);
      LockSupport.parkNanos(1_000_000);
    } while (radio.isTuning());
  }

  private Wave listen(double seconds) {
    MusicPlayback endless =
        bus -> {
          player.render(bus);
          return true;
        };
    return Wave.of(endless, seconds);
  }

  @Test
  void thePlayersFilesFollowThePiecesAndABadOneIsToldOnce() throws IOException {
    write("album/One.OGG", ogg("mono-8000"));
    write("Broken.ogg", new byte[9]);
    write("._two.ogg", new byte[9]);
    write("two.oga", ogg("stereo-48000"));
    write("song.mp3", new byte[9]);
    write("cover.jpg", new byte[9]);
    try (Radio radio = radio(5)) {
      settle(radio, true);
      for (int press = 0; press < 11; press++) {
        radio.next();
      }
      settle(radio, true);
    }
    assertThat(stations)
        .startsWith("5 Dust Devil", "6 One", "7 two", "0 Radio off", "1 Coral Causeway")
        .endsWith("6 One", "7 two", "0 Radio off");
    assertThat(notices)
        .containsExactly(
            "The radio plays only Ogg Vorbis files, so it leaves out "
                + folder.resolve("song.mp3")
                + ".",
            "The radio skips a file: " + folder.resolve("Broken.ogg") + " is not an Ogg file.");
  }

  @Test
  void whenAPieceEndsTheNextStartsAndNeverSilence() throws IOException {
    write("mine.ogg", ogg("mono-8000"));
    try (Radio radio = radio(6)) {
      settle(radio, true);
      assertThat(listen(0.5).pitch(400, 500)).isEqualTo(440);
      listen(0.3);
      settle(radio, true);
      assertThat(listen(0.3).level()).isGreaterThan(0.01);
    }
    assertThat(stations).containsExactly("6 mine", "1 Coral Causeway");
  }

  @Test
  void theMenusHaveMusicThoughTheRadioIsOff() {
    try (Radio radio = radio(Radio.OFF)) {
      settle(radio, false);
      assertThat(listen(0.3).level()).isGreaterThan(0.01);
      settle(radio, true);
      assertThat(listen(0.5).between(0.3, 0.49).peak()).isZero();
    }
    assertThat(stations).containsExactly("0 Radio off");
  }
}
