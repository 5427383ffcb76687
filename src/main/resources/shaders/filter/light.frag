// Phong lighting of the input's alpha as a relief. Lengths are in full-size pixels.
#include "filter/pass.glsl"

// The size of the output's pixels.
#define texelScale SETTING(0).xy
#define height SETTING(0).z
#define reflectance SETTING(0).w
#define specular (SETTING(4).x > 0.0)
#define shininess SETTING(1).w

#define color SETTING(1).rgb
// From the output's corner. With w of 0 it is the direction towards a distant light.
#define position SETTING(2)
#define spot (SETTING(4).y > 0.0)
#define axis SETTING(3).xyz
#define focus SETTING(3).w
#define coneCosine SETTING(4).z

vec3 unit(vec3 v) {
  return v / max(length(v), 1e-20);
}

// By the Sobel operator.
vec3 normalAt(vec2 pixel) {
  vec2 slope = vec2(0.0);
  for (int i = 0; i < 9; i++) {
    vec2 away = vec2(i % 3 - 1, i / 3 - 1);
    slope += away * (2.0 - abs(away.yx)) * readFirst(pixel + away).a;
  }
  return unit(vec3(-height * slope / (4.0 * texelScale), 1.0));
}

float beam(vec3 toLight) {
  float cosine = -dot(toLight, axis);
  return cosine <= 0.0 || cosine < coneCosine ? 0.0 : min(pow(cosine, focus), 1.0);
}

vec4 shade(vec2 pixel) {
  vec3 surface = vec3(pixel * texelScale, height * readFirst(pixel).a);
  vec3 toLight = unit(position.xyz - surface * position.w);
  vec3 light = color * reflectance * (spot ? beam(toLight) : 1.0);
  vec3 normal = normalAt(pixel);
  if (!specular) {
    return vec4(clamp(light * dot(normal, toLight), 0.0, 1.0), 1.0);
  }
  float facing = dot(normal, unit(toLight + vec3(0.0, 0.0, 1.0)));
  vec3 glint = min(light * pow(max(facing, 1e-20), shininess), 1.0);
  return vec4(glint, max(glint.r, max(glint.g, glint.b)));
}
