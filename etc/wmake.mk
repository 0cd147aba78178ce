# SPDX-License-Identifier: GPL-3.0-or-later
# Compiler and linker settings shared by every Make/options of the project.

RAREFIED_SETTINGS := $(lastword $(MAKEFILE_LIST))
RAREFIED_ROOT := $(dir $(RAREFIED_SETTINGS))..

FOAM_HEADERS = $(patsubst %,$(LIB_SRC)/%/lnInclude, \
    OpenFOAM OSspecific/POSIX finiteVolume meshTools surfMesh fileFormats \
    sampling thermophysicalModels/basic transportModels/compressible)
EIGEN_HEADERS := $(patsubst -I%,%,$(shell pkg-config --cflags-only-I eigen3))
HWY_HEADERS := $(patsubst -I%,%,$(shell pkg-config --cflags-only-I libhwy))
HWY_LIBS := $(shell pkg-config --libs libhwy)

EXE_INC = \
    -I$(RAREFIED_ROOT)/src/rarefiedGas/lnInclude \
    $(addprefix -I,$(FOAM_HEADERS))

LIB_LIBS = -lfiniteVolume -lmeshTools -lfluidThermophysicalModels -lz $(HWY_LIBS)

EXE_LIBS = \
    -L$(FOAM_USER_LIBBIN) -lrarefiedGas $(LIB_LIBS) \
    -Wl,-rpath,'$$ORIGIN/../lib'

# As system headers, other projects' code is exempt from our warnings.
c++FLAGS += -std=c++17 -ftemplate-depth=900 \
    $(addprefix -isystem,$(FOAM_HEADERS) $(EIGEN_HEADERS) $(HWY_HEADERS))

ifeq ($(WM_COMPILE_OPTION),Opt)
    c++FLAGS += -g0 -DEIGEN_NO_DEBUG
endif

ifneq ($(RAREFIED_FOAM_WERROR),)
    c++FLAGS += -Werror
endif

# Recompile when this file changes; the rule must not become the default goal.
$(OBJECTS_DIR)/options: $(RAREFIED_SETTINGS)
.DEFAULT_GOAL :=
