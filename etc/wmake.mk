# SPDX-License-Identifier: GPL-3.0-or-later
# Compiler and linker settings for every Make/options: the project's, and those
# of users' own libraries and programs (docs/extending.md).

RAREFIED_SETTINGS := $(lastword $(MAKEFILE_LIST))
RAREFIED_ROOT := $(dir $(RAREFIED_SETTINGS))..

RAREFIED_VERSION := $(shell awk -F . '{ print 10000*$$1 + 100*$$2 + $$3 }' \
    $(RAREFIED_ROOT)/etc/version)

ifneq ($(wildcard $(RAREFIED_ROOT)/Allwmake),)
    RAREFIED_HEADERS := $(RAREFIED_ROOT)/src/rarefiedGas/lnInclude
    RAREFIED_LIBS = -L$(FOAM_USER_LIBBIN) -lrarefiedGas \
        -Wl,-rpath,'$$ORIGIN/../lib'
else
    # Installed as PREFIX/share/rarefiedFoam
    RAREFIED_PREFIX := $(abspath $(RAREFIED_ROOT)/../..)
    RAREFIED_HEADERS := $(RAREFIED_PREFIX)/include/rarefiedFoam
    RAREFIED_LIBS = -L$(RAREFIED_PREFIX)/lib -lrarefiedGas \
        -Wl,-rpath,$(RAREFIED_PREFIX)/lib
endif

# conda-forge's OpenFOAM has its headers and libraries where wmake does not look.
# Its rules name the compiler by GXX, which only conda's own compiler sets.
ifneq ($(wildcard $(WM_PROJECT_DIR)/include/OpenFOAM-$(FOAM_API)/src),)
    LIB_SRC = $(WM_PROJECT_DIR)/include/OpenFOAM-$(FOAM_API)/src
    FOAM_LINKING = $(foreach dir,$(FOAM_LIBBIN) $(FOAM_LIBBIN)/$(FOAM_MPI), \
        -L$(dir) -Wl,-rpath,$(dir)) -lPstream
    CC := $(if $(GXX),,g++) $(CC)
endif

FOAM_HEADERS = $(patsubst %,$(LIB_SRC)/%/lnInclude, \
    OpenFOAM OSspecific/POSIX finiteVolume meshTools surfMesh fileFormats \
    sampling thermophysicalModels/basic transportModels/compressible)
EIGEN_HEADERS := $(patsubst -I%,%,$(shell pkg-config --cflags-only-I eigen3))
HWY_HEADERS := $(patsubst -I%,%,$(shell pkg-config --cflags-only-I libhwy))
HWY_LIBS := $(shell pkg-config --libs libhwy)

EXE_INC = -I$(RAREFIED_HEADERS) $(addprefix -I,$(FOAM_HEADERS))

LIB_LIBS = $(FOAM_LINKING) \
    -lfiniteVolume -lmeshTools -lfluidThermophysicalModels -lz $(HWY_LIBS)

EXE_LIBS = $(RAREFIED_LIBS) $(LIB_LIBS)

# As system headers, other projects' code is exempt from our warnings.
c++FLAGS += -std=c++17 -ftemplate-depth=900 \
    -DRAREFIED_FOAM=$(RAREFIED_VERSION) \
    $(addprefix -isystem,$(FOAM_HEADERS) $(EIGEN_HEADERS) $(HWY_HEADERS))

ifeq ($(WM_COMPILE_OPTION),Opt)
    c++FLAGS += -g0 -DEIGEN_NO_DEBUG
endif

ifneq ($(RAREFIED_FOAM_WERROR),)
    c++FLAGS += -Werror
endif

# Recompile when these files change; the rule must not become the default goal.
$(OBJECTS_DIR)/options: $(RAREFIED_SETTINGS) $(RAREFIED_ROOT)/etc/version
.DEFAULT_GOAL :=
