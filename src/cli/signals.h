// How the command takes signals.
#pragma once

#include "base/monitor.h"

namespace orthocolor {

/// Failed writes come back as errors. SIGINT, SIGTERM and SIGHUP cancel the monitor; if the process
/// is still there after most of a second, say in a blocked pipe, the signal ends it.
void catch_signals(Monitor& work);

/// Dies by the signal that was caught, if any, so that a shell loop around us stops too.
void die_if_signalled();

}  // namespace orthocolor
