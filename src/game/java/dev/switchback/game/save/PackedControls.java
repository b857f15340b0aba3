package dev.switchback.game.save;

import dev.switchback.sim.session.Ghost;
import dev.switchback.support.TomlSection;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.stream.IntStream;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterInputStream;

/**
 * A car's controls, step by step, as a TOML value. All the steps' low bytes come first, then the
 * middle and then the high ones, which deflates well. The result is in Base64.
 */
public final class PackedControls {
  private static final int BYTES_A_STEP = 3;

  private PackedControls() {}

  /** Reads the {@code controls} of a table. */
  public static int[] read(TomlSection top) {
    String text = top.text("controls");
    byte[] planes;
    try (InputStream in =
        new InflaterInputStream(new ByteArrayInputStream(Base64.getMimeDecoder().decode(text)))) {
      planes = in.readNBytes(BYTES_A_STEP * Ghost.MAX_STEPS + 1);
    } catch (IOException | IllegalArgumentException e) {
      throw top.error("controls", "is damaged");
    }
    if (planes.length % BYTES_A_STEP != 0) {
      throw top.error("controls", "is damaged, or longer than the limit of four hours");
    }
    int steps = planes.length / BYTES_A_STEP;
    return IntStream.range(0, steps)
        .map(
            i ->
                (planes[i] & 255)
                    | (planes[steps + i] & 255) << 8
                    | (planes[2 * steps + i] & 255) << 16)
        .toArray();
  }

  /** The key with its value, and the end of its line. */
  public static String write(int[] controls) {
    return "controls = '''\n" + pack(controls) + "\n'''\n";
  }

  private static String pack(int[] controls) {
    byte[] planes = new byte[BYTES_A_STEP * controls.length];
    for (int i = 0; i < planes.length; i++) {
      planes[i] = (byte) (controls[i % controls.length] >> (8 * (i / controls.length)));
    }
    try (InputStream in = new DeflaterInputStream(new ByteArrayInputStream(planes))) {
      return Base64.getMimeEncoder(76, new byte[] {'\n'}).encodeToString(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
