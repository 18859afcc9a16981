/* The hooks of TeaVM's runtime that have nothing to do on an MCU: tracing, resizing, threads and interned strings. */
#ifndef TEAVM_HOOKS_H
#define TEAVM_HOOKS_H

#define free(buffer) ((void)0) /* only of direct buffers, which an image never has */
#define teavm_gc_assertFree(address, bytes) ((void)0)
#define teavm_gc_defragCompleted() ((void)0)
#define teavm_gc_defragStarted() ((void)0)
#define teavm_gc_free(address, bytes) ((void)0)
#define teavm_gc_gcCompleted() ((void)0)
#define teavm_gc_gcStarted(full) ((void)0)
#define teavm_gc_mark(address) ((void)0)
#define teavm_gc_markCompleted() ((void)0)
#define teavm_gc_markStarted() ((void)0)
#define teavm_gc_move(from, to, bytes) ((void)0)
#define teavm_gc_reportDirtyRegion(address) ((void)0)
#define teavm_gc_resizeHeap(bytes) ((void)0)
#define teavm_gc_sweepCompleted() ((void)0)
#define teavm_gc_sweepStarted() ((void)0)
#define teavm_initStaticGcRoots() ((void)0)
#define teavm_interrupt() ((void)0)
#define teavm_printInt(value) ((void)0)
#define teavm_printString(text) ((void)0)
#define teavm_stringHashtableCurrent() NULL
#define teavm_stringHashtableDelete() ((void)0)
#define teavm_stringHashtableNext() ((void)0)
#define teavm_stringHashtableRewind() ((void)0)
#define teavm_stringHashtableUpdateRef(string) ((void)0)
#define teavm_waitFor(millis) ((void)0)

#endif
