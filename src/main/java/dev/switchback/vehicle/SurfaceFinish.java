package dev.switchback.vehicle;

/** What a face is made of. Colours are 0xRRGGBB. */
enum SurfaceFinish {
  PAINT(Coat.BODY, 0x383838, 0xffffff),
  /** Bodywork that takes a livery's second colour, if it has one. */
  STRIPE(Coat.BODY, 0x383838, 0xffffff),
  /** Bodywork that is drawn as a ledge that catches the sky. */
  PAINT_LIGHT(Coat.MATT_BODY, 0xe8e8e8, 0xffffff),
  /** A highlight drawn along a fold in the bodywork. */
  GLINT(Coat.GLINT, 0xffffff, 0xffffff),
  /** Bodywork that is drawn as an undercut, or lies in the shade of another part. */
  PAINT_SHADE(Coat.MATT_BODY, 0x303030, 0xb0b0b0),
  /** Panel gaps and deep scoops. */
  PAINT_DEEP(Coat.MATT_BODY, 0x242424, 0x646464),
  BLACK(Coat.PLAIN, 0x05060c, 0x0e101a),
  CARBON(Coat.PLAIN, 0x070912, 0x2e3448),
  RUBBER(Coat.PLAIN, 0x0a0c14, 0x30343f),
  STEEL(Coat.PLAIN, 0x1c2232, 0x707c96),
  CHROME(Coat.PLAIN, 0x3c4868, 0xf8fbff),
  WHITE(Coat.PLAIN, 0x98a2c8, 0xfffdf6),
  YELLOW(Coat.PLAIN, 0xc88a18, 0xffe45c),
  TAN(Coat.PLAIN, 0x48200f, 0xdc9850),
  SKIN(Coat.PLAIN, 0x8a4a3c, 0xffc89c),
  /** The dark red lens round a rear light. */
  LENS(Coat.PLAIN, 0x2c030c, 0x680a18),
  GLASS(Coat.GLASS, 0x0a1024, 0x78b4e6),
  TAIL(Coat.LAMP, 0xd00e26, 0xff3420),
  /** The hottest part of a rear light. */
  TAIL_CORE(Coat.LAMP, 0xff5e50, 0xffe0c0),
  HEAD(Coat.LAMP, 0xd4e6f8, 0xfffbe6),
  SIGNAL(Coat.SIGNAL, 0xc8640f, 0xffd030),
  SHADOW(Coat.SHADOW, 0, 0);

  /** How a finish answers to light, and so which layers it shows in. */
  enum Coat {
    /** Takes the vehicle's colour and reflects the sky. */
    BODY,
    /** Takes the vehicle's colour. */
    MATT_BODY,
    /** Takes the vehicle's colour, paled by a reflection from every side. */
    GLINT,
    /** Keeps its own colour. */
    PLAIN,
    /** Shows a band of reflected sky. */
    GLASS,
    /** Is lit at night, and when braking or flashing. */
    LAMP,
    /** Is lit when turning. */
    SIGNAL,
    /** Darkens the road. */
    SHADOW
  }

  private final Coat coat;
  private final int dark;
  private final int bright;

  SurfaceFinish(Coat coat, int dark, int bright) {
    this.coat = coat;
    this.dark = dark;
    this.bright = bright;
  }

  Coat coat() {
    return coat;
  }

  /** Returns the colour in full shade, or of a lamp that is off. */
  int dark() {
    return dark;
  }

  /** Returns the colour in full light, or of a lamp that is on. */
  int bright() {
    return bright;
  }

  boolean isBodywork() {
    return coat == Coat.BODY || coat == Coat.MATT_BODY || coat == Coat.GLINT;
  }
}
