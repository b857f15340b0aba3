package dev.switchback.cpu;

import dev.switchback.projection.Frame;

/** Draws a frame's items into one band at a time. Each thread has one. */
final class BandPainter {
  private final DrawList list;
  private final BandBuffer band = new BandBuffer();
  private final SkyPainter sky;
  private final GroundPainter ground;
  private final FacetPainter facets = new FacetPainter(band);
  private final SpritePainter sprites;
  private int height;

  BandPainter(DrawList list) {
    this.list = list;
    sky = new SkyPainter(band, list.lean);
    ground = new GroundPainter(band, list.lean);
    sprites = new SpritePainter(band, new Sampler(band, list.texels()));
  }

  void begin(Frame frame, int[] pixels, int offset, int stride) {
    height = frame.height();
    band.target(pixels, offset, stride, frame.width());
    sky.begin(frame);
  }

  /** Draws the band that starts at a row, from front to back. */
  void paint(int top) {
    int bottom = Math.min(height, top + BandBuffer.ROWS);
    band.open(top, bottom);

    for (int item = list.size() - 1; item >= 0; item--) {
      if (list.reaches(item, top, bottom)) {
        if (!band.hasRoom()) {
          paintBackToFront(top, bottom);
          return;
        }
        draw(list.get(item));
      }
    }
    band.blendStack();
  }

  /** The slow way, for a band with more translucent items than its stack holds. */
  private void paintBackToFront(int top, int bottom) {
    for (int item = 0; item < list.size(); item++) {
      if (list.reaches(item, top, bottom)) {
        band.open(top, bottom);
        draw(list.get(item));
        band.blendStack();
      }
    }
  }

  private void draw(DrawItem item) {
    int top = Math.max(band.top, item.top);
    int bottom = Math.min(band.bottom, item.bottom);
    if (!band.hides(item.left, top, item.right, bottom)) {
      switch (item.kind) {
        case SKY -> sky.paint();
        case ROAD -> ground.paint(list.road);
        case BRANCH -> ground.paint(list.branch);
        case FACET -> facets.paint(item, top, bottom);
        case SPRITE -> sprites.paint(item, top, bottom);
      }
    }
  }
}
