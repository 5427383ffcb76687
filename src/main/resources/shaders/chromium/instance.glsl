// One instance's record of FRISKET_VECTORS vectors: a uniform if it is alone, else attributes.
// Names have a prefix because a cover is linked with its caller's fragment shader.

layout(location = 1) in vec4 frisket_many[FRISKET_VECTORS];
uniform vec4 frisket_lone[FRISKET_VECTORS];
uniform bool frisket_isLone;

#define FRISKET_RECORD(i) (frisket_isLone ? frisket_lone[i] : frisket_many[i])

// Maps a point by the images of the x axis, the y axis and the origin, which start at vector i.
#define FRISKET_MAP(i, p) (FRISKET_RECORD(i) * p.x + FRISKET_RECORD(i + 1) * p.y + FRISKET_RECORD(i + 2))
