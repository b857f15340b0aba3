#version 330 core
// The sky. HARD dithers it between a few steps, in place of the gradient.

out vec4 colour;

#ifdef HARD
noperspective in vec3 pixel;
flat in vec3 first;  // the horizon's colour
flat in vec3 second; // the zenith's
flat in vec3 third;  // the zenith's row, 1 / the rows from there to the horizon, and the steps

// The threshold of a Bayer matrix of 4 by 4.
float dither() {
  ivec2 at = ivec2(gl_FragCoord.xy);
  int mixed = at.x ^ at.y;
  return (float((mixed & 1) << 3 | (at.y & 1) << 2 | (mixed & 2) | (at.y & 2) >> 1) + 0.5) / 16.0;
}

void main() {
  float low = clamp((pixel.y - third.x) * third.y, 0.0, 1.0);
  float steps = low * (0.35 + 0.65 * low) * third.z;
  // Each step is flat for the most part, and dithered only towards the next.
  float towards = clamp(2.0 * fract(steps) - 0.8, 0.0, 1.0);
  colour = vec4(mix(second, first, (floor(steps) + step(dither(), towards)) / third.z), 1.0);
}
#else
noperspective in vec3 shade;

void main() {
  colour = vec4(shade, 1.0);
}
#endif
