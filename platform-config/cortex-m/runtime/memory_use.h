/* What the image has used of its RAM. */
#ifndef MEMORY_USE_H
#define MEMORY_USE_H

#include <stdint.h>

/* The sum of all objects' sizes since reset, collected or not. */
int32_t memory_allocated_bytes(void);

/* The heap in use. Right after a collection, that is the live objects. */
int32_t memory_heap_bytes(void);

/* Right after a collection, reports the address of each object's class, and its size. */
void memory_report_objects(void);

/* The deepest that the stack has been. */
int32_t memory_stack_bytes(void);

#endif
