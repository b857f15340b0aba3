package packaging;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.switchback.scene.Sprite;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import javax.imageio.ImageIO;

/** A picture in each system's form of icon. Those of Windows and macOS are lists of PNGs. */
record Icons(Sprite picture) {
  private static final List<Integer> WINDOWS_SIDES = List.of(16, 32, 48, 256);

  /** The entries for 128, 256, 512 and 1,024 pixels. */
  private static final List<String> MAC_TYPES = List.of("ic07", "ic08", "ic09", "ic10");

  private static final int SMALLEST_MAC_SIDE = 128;
  private static final int ICO_HEADER_BYTES = 6;
  private static final int ICO_ENTRY_BYTES = 16;
  private static final int ICNS_HEADER_BYTES = 8;

  byte[] png(int side) {
    BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB_PRE);
    image.getRaster().setDataElements(0, 0, side, side, picture.pixels(side, side));
    image.coerceData(false);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  byte[] ico() {
    ByteBuffer directory =
        ByteBuffer.allocate(ICO_HEADER_BYTES + ICO_ENTRY_BYTES * WINDOWS_SIDES.size())
            .order(ByteOrder.LITTLE_ENDIAN);
    // A reserved 0; type 1, which is an icon; the number of pictures.
    directory.putShort((short) 0).putShort((short) 1).putShort((short) WINDOWS_SIDES.size());
    ByteArrayOutputStream pictures = new ByteArrayOutputStream();
    for (int side : WINDOWS_SIDES) {
      byte[] png = png(side);
      // The sides, where 0 means 256; no palette; one plane of 32 bits; the length and the offset.
      directory.put((byte) side).put((byte) side).putShort((short) 0);
      directory.putShort((short) 1).putShort((short) 32);
      directory.putInt(png.length).putInt(directory.capacity() + pictures.size());
      pictures.writeBytes(png);
    }
    return ByteBuffer.allocate(directory.capacity() + pictures.size())
        .put(directory.array())
        .put(pictures.toByteArray())
        .array();
  }

  byte[] icns() {
    ByteArrayOutputStream entries = new ByteArrayOutputStream();
    for (int i = 0; i < MAC_TYPES.size(); i++) {
      entries.writeBytes(chunk(MAC_TYPES.get(i), png(SMALLEST_MAC_SIDE << i)));
    }
    return chunk("icns", entries.toByteArray());
  }

  private static byte[] chunk(String type, byte[] content) {
    int length = ICNS_HEADER_BYTES + content.length;
    return ByteBuffer.allocate(length)
        .put(type.getBytes(US_ASCII))
        .putInt(length)
        .put(content)
        .array();
  }
}
