/* Draws from the joint law of the line-cox model, to check its samplers. */
#ifndef LINES_H
#define LINES_H
#include "posterior.h"

/* Replaces the state by one from the priors; the pattern by one given it. */
void draw_line_state(const stp_line_problem *problem, stp_line_state *s,
                     stp_random *random);
void draw_line_data(const stp_line_state *s, stp_pattern *x,
                    stp_random *random);
#endif
