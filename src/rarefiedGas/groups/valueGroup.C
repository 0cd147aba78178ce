// SPDX-License-Identifier: GPL-3.0-or-later

#include "../walls/values/csvTable.C"
#include "../walls/values/expressionLaw.C"
#include "../walls/values/functionLaw.C"
#include "../walls/values/valueEntries.C"
#include "../walls/values/valueLaw.C"
#include "../walls/values/wallValue.C"
