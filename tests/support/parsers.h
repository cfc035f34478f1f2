/* Each parser that we wrote, as a function of a file's contents. The function
   aborts unless the parser either explains a refusal or gives a sound result.
   libFuzzer drives these, and a suite replays the inputs worth keeping. */
#ifndef PARSERS_H
#define PARSERS_H
#include <stdbool.h>

/* Returns whether the parser accepted the file. */
typedef bool parser(const char *path);
parser *find_parser(const char *name); /* or NULL */
#endif
