/* A fixture for tests that write files: an empty folder to work in. */
#ifndef SANDBOX_H
#define SANDBOX_H
#include <stddef.h>

/* A suite's .init and .fini. $TOP then names the project's top folder. */
void enter_sandbox(void);
void leave_sandbox(void);

void sandbox_write(const char *path, const char *text);
/* The file's text, which lasts until the next call. */
const char *sandbox_read(const char *path);
/* How many entries a folder has, hidden ones included. */
size_t sandbox_entries(const char *path);
#endif
