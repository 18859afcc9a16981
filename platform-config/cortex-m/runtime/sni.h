/* A stand-in for the sni.h of a MicroEJ platform, with only what our natives use. */
#ifndef SNI_H
#define SNI_H

#include <stdint.h>

typedef uint8_t jboolean;
typedef int8_t jbyte;
typedef uint16_t jchar;
typedef int16_t jshort;
typedef int32_t jint;
typedef int64_t jlong;
typedef float jfloat;
typedef double jdouble;

/* TeaVM keeps the length just before the elements, if these are at most four bytes wide. */
static inline int32_t SNI_getArrayLength(const void *elements) {
    return ((const int32_t *)elements)[-1];
}

#endif
