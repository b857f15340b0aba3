package dev.switchback.game.sound.radio;

import static org.lwjgl.stb.STBVorbis.*;

import dev.switchback.BadInputException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import org.lwjgl.BufferUtils;
import org.lwjgl.stb.STBVorbisInfo;

/** Decodes one Vorbis stream a little at a time, and folds its channels into two. */
final class VorbisStream implements AutoCloseable {
  /** Samples a second. */
  static final int HIGHEST_RATE = 768_000;

  static final int MAX_CHANNELS = 16;

  private static final int FRAMES_A_READ = 512;

  /**
   * Vorbis's order of channels, as one word for each count of them. L, R and C are left, right and
   * centre; small letters are surrounds; a dash is the subwoofer, which is left out.
   */
  private static final String LAYOUTS = " C LR LCR LRlr LCRlr LCRlr- LCRlrc- LCRlrlr-";

  final int rate;

  /** The sample that {@link #next} has reached. */
  float left, right;

  private final long decoder;
  private final String layout;
  private final FloatBuffer decoded;
  private int frame, frames;

  /** The pages must lie outside the heap, and outlive this stream. The path is for messages. */
  VorbisStream(ByteBuffer pages, Path file) {
    int[] error = {0};
    decoder = stb_vorbis_open_memory(pages, error, null);
    if (decoder == 0) {
      throw new BadInputException(
          file
              + switch (error[0]) {
                case VORBIS_too_many_channels -> " has more than " + MAX_CHANNELS + " channels";
                case VORBIS_feature_not_supported -> " is in a form of Vorbis from before 2004";
                default -> " has a damaged Vorbis header";
              });
    }
    int channels;
    try (STBVorbisInfo info = STBVorbisInfo.malloc()) {
      stb_vorbis_get_info(decoder, info);
      rate = info.sample_rate();
      channels = info.channels();
    }
    if (rate < 1 || rate > HIGHEST_RATE) {
      stb_vorbis_close(decoder);
      throw new BadInputException(
          file + " has " + rate + " samples a second; it must have from 1 to " + HIGHEST_RATE);
    }
    String[] layouts = LAYOUTS.split(" ", -1);
    layout = channels < layouts.length ? layouts[channels] : "C".repeat(channels);
    decoded = BufferUtils.createFloatBuffer(FRAMES_A_READ * channels);
  }

  /** Moves on a sample. False at the end. */
  boolean next() {
    if (frame == frames) {
      frames = stb_vorbis_get_samples_float_interleaved(decoder, layout.length(), decoded);
      frame = 0;
    }
    left = 0;
    right = 0;
    if (frames == 0) {
      return false;
    }
    for (int channel = 0; channel < layout.length(); channel++) {
      float sample = decoded.get(frame * layout.length() + channel);
      if (Float.isFinite(sample)) {
        left += share(layout.charAt(channel), 'L') * sample;
        right += share(layout.charAt(channel), 'R') * sample;
      }
    }
    frame++;
    return true;
  }

  /** How much of a channel goes to one side. */
  private static float share(char channel, char side) {
    if (channel == side) {
      return 1;
    }
    return channel == 'C' || channel == Character.toLowerCase(side)
        ? 0.707f
        : channel == 'c' ? 0.5f : 0;
  }

  @Override
  public void close() {
    stb_vorbis_close(decoder);
  }
}
