/* The hooks of TeaVM's runtime that have nothing to do on an MCU: tracing, resizing, threads and interned strings. */
#ifndef TEAVM_HOOKS_H
#define TEAVM_HOOKS_H

#define free(buffer) /* only of direct buffers, which an image never has */
#define teavm_gc_assertFree(address, bytes)
#define teavm_gc_defragCompleted()
#define teavm_gc_defragStarted()
#define teavm_gc_free(address, bytes)
#define teavm_gc_gcCompleted()
#define teavm_gc_gcStarted(full)
#define teavm_gc_mark(address)
#define teavm_gc_markCompleted()
#define teavm_gc_markStarted()
#define teavm_gc_move(from, to, bytes)
#define teavm_gc_reportDirtyRegion(address)
#define teavm_gc_resizeHeap(bytes)
#define teavm_gc_sweepCompleted()
#define teavm_gc_sweepStarted()
#define teavm_initStaticGcRoots()
#define teavm_interrupt()
#define teavm_printInt(value)
#define teavm_printString(text)
#define teavm_stringHashtableCurrent() NULL
#define teavm_stringHashtableDelete()
#define teavm_stringHashtableNext()
#define teavm_stringHashtableRewind()
#define teavm_stringHashtableUpdateRef(string)

#endif
