package dev.switchback.raster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A part of a picture that is painted by itself, and then laid over what came before. */
sealed interface Layer {
  /**
   * The picture's size.
   *
   * @param viewBox what is stretched over that size
   */
  record Page(ViewBox viewBox, int width, int height) {}

  /** Paints at least what lies in a window of the page. */
  Bitmap paint(Page page, Bitmap.Area window);

  /** Shapes that NanoSVG can paint in one go. */
  final class Shapes implements Layer {
    private final StringBuilder markup = new StringBuilder();
    private final Map<String, String> gradients = new HashMap<>();

    void add(CharSequence shape) {
      markup.append(shape);
    }

    /** Appends another layer's shapes, which must use no gradients. */
    void addAll(Shapes others) {
      markup.append(others.markup);
    }

    /** Adds a gradient unless it has one just like it, and returns its id. */
    String define(String tag, String attributesAndStops) {
      String id = gradients.get(attributesAndStops);
      if (id == null) {
        id = "g" + gradients.size();
        gradients.put(attributesAndStops, id);
        add("<" + tag + " id=\"" + id + '"' + attributesAndStops + "</" + tag + ">");
      }
      return id;
    }

    int length() {
      return markup.length();
    }

    @Override
    public Bitmap paint(Page page, Bitmap.Area window) {
      try (NanoSvgImage image = parse(page)) {
        return image.paint(image.inked().intersection(window));
      }
    }

    NanoSvgImage parse(Page page) {
      return new NanoSvgImage(page.viewBox.rootTag(page.width, page.height) + markup);
    }
  }

  /** Layers from the bottom up. */
  final class Stack implements Layer {
    final List<Layer> layers = new ArrayList<>();

    /** The shapes on top, to which more can be added. */
    Shapes top() {
      if (!layers.isEmpty() && layers.get(layers.size() - 1) instanceof Shapes shapes) {
        return shapes;
      }
      Shapes shapes = new Shapes();
      layers.add(shapes);
      return shapes;
    }

    @Override
    public Bitmap paint(Page page, Bitmap.Area window) {
      Bitmap whole = new Bitmap(Bitmap.Area.NONE);
      for (Layer layer : layers) {
        Bitmap.Blend blend = layer instanceof Faded faded ? faded.blend : Bitmap.Blend.NORMAL;
        whole = whole.composite(layer.paint(page, window), blend);
      }
      return whole;
    }
  }

  /** A layer with an opacity, and a blend mode. */
  record Faded(Layer content, double opacity, Bitmap.Blend blend) implements Layer {
    @Override
    public Bitmap paint(Page page, Bitmap.Area window) {
      return content.paint(page, window).fade(opacity);
    }
  }

  /** A layer that shows where another is opaque or, with {@code byLuminance}, white. */
  record Masked(Layer content, Layer mask, boolean byLuminance) implements Layer {
    @Override
    public Bitmap paint(Page page, Bitmap.Area window) {
      Bitmap bitmap = content.paint(page, window);
      return bitmap.mask(mask.paint(page, bitmap.area), byLuminance);
    }
  }

  /** A layer under a Gaussian blur, whose standard deviations are in the view box's units. */
  record Blurred(Layer content, double sigmaX, double sigmaY) implements Layer {
    @Override
    public Bitmap paint(Page page, Bitmap.Area window) {
      double x = Math.min(sigmaX / page.viewBox.width(), 1) * page.width;
      double y = Math.min(sigmaY / page.viewBox.height(), 1) * page.height;
      // What lies off the page bleeds onto it, but only so much is painted.
      Bitmap.Area limit =
          new Bitmap.Area(0, 0, page.width, page.height).grown(page.width / 2, page.height / 2);
      int reachX = (int) Math.ceil(3 * x), reachY = (int) Math.ceil(3 * y);
      Bitmap sharp = content.paint(page, window.grown(reachX, reachY).intersection(limit));
      return Blur.of(sharp.reframed(sharp.area.grown(reachX, reachY).intersection(limit)), x, y);
    }
  }
}
