/* For tests of the readers: files in any encoding, and the warnings heard. */
#ifndef READING_H
#define READING_H
#include "data.h"
#include "sandbox.h"
#include "support.h"

void put_bytes(const char *name, const void *bytes, size_t length);
void put_recoded(const char *name, const char *text, const char *encoding);
#define ASSERT_RUNS(command) cr_assert_eq(system(command), 0, "%s", command)

/* A run that gathers its warnings, a line each, since `heard` was last called.
 */
extern const stp_run listener;
const char *heard(void);
void assert_heard(const char *text);

/* Reads a file, which must succeed. The caller frees the result. */
stp_data read_points(const char *name, stp_reading how);

/* Reading the file fails, with a message that holds the text. */
void assert_unreadable(const char *name, stp_reading how, const char *text);
#endif
