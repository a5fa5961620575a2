//! Runs a linked function on the Cairo VM.
//!
//! The stock runner keeps a trace and a relocated copy of memory. They are for proving, and
//! would triple the memory that a run needs, so this drives the VM itself. It does so for
//! calls to contracts too, for each of which the stock runner assembles the whole program again.

use std::io::Write;

use cairo_lang_runnable_utils::builder::EntryCodeConfig;
use cairo_lang_runner::{Arg, CairoHintProcessor, RunnerError, StarknetState};
use cairo_lang_sierra::ids::FunctionId;
use cairo_lang_sierra::program::Function;
use serde::Serialize;
use starknet_types_core::felt::Felt;

use crate::Fallible;
use crate::link::Linked;
use crate::values::{Layout, MAX_RESULT_FELTS};

#[derive(Serialize)]
#[serde(tag = "outcome", rename_all = "camelCase")]
pub enum Execution {
    Returned {
        data: Vec<Felt>,
        gas: usize,
    },
    Panicked {
        data: Vec<Felt>,
        gas: usize,
    },
    /// The gas does not cover the function's fixed cost.
    NotStarted,
}

/// `args` and the returned data are laid out as `Serde` would. With no `gas`, the function gets
/// only its fixed cost.
pub fn execute(
    linked: &Linked,
    path: &str,
    args: &[Felt],
    gas: Option<usize>,
) -> Fallible<Execution> {
    let function = linked.functions.get(path).ok_or("That function is not linked.")?;
    let layout = Layout(&linked.runner.builder, MAX_RESULT_FELTS);
    let args = layout.arguments(&function.signature.param_types, args)?;
    let ran = run(linked, &layout, function, args, gas, &mut Default::default());
    std::io::stdout().flush()?;
    ran
}

fn run(
    linked: &Linked,
    layout: &Layout<'_>,
    function: &Function,
    args: Vec<Arg>,
    gas: Option<usize>,
    state: &mut StarknetState,
) -> Fallible<Execution> {
    let user_args = match linked.runner.prepare_args(function, gas, args) {
        Err(RunnerError::NotEnoughGasToCall) => return Ok(Execution::NotStarted),
        prepared => prepared?,
    };
    let call = |id: &_, calldata, gas: &mut _, state: &mut _| {
        call_contract(linked, id, calldata, gas, state)
    };
    let mut hints = CairoHintProcessor {
        runner: Some(&linked.runner),
        call: Some(&call),
        user_args,
        starknet_state: state.clone(),
        string_to_hint: Default::default(),
        run_resources: Default::default(),
        syscalls_used_resources: Default::default(),
        no_temporary_segments: true,
        markers: Default::default(),
        panic_traceback: Default::default(),
    };
    let entry = linked.runner.builder.create_wrapper_info(function, EntryCodeConfig::testing())?;
    let runner = linked.code.run(entry, &mut hints)?;

    let results = layout.results(&runner.vm, &function.signature.ret_types)?;
    let gas = match gas.zip(results.gas_left) {
        Some((given, left)) => given.saturating_sub(left),
        None => linked.runner.initial_required_gas(function).unwrap_or(0),
    };
    let data = results.data;
    if results.panicked {
        return Ok(Execution::Panicked { data, gas });
    }
    *state = hints.starknet_state;
    Ok(Execution::Returned { data, gas })
}

/// Returns what the entry point returned, or else what it panicked with.
fn call_contract(
    linked: &Linked,
    entry_point: &FunctionId,
    calldata: Vec<Felt>,
    gas_left: &mut usize,
    state: &mut StarknetState,
) -> Result<Vec<Felt>, Vec<Felt>> {
    let builder = &linked.runner.builder;
    let function = builder.registry().get_function(entry_point).expect("a linked entry point");
    let args = vec![Arg::Array(calldata.into_iter().map(Arg::Value).collect())];
    // The caller gets all of the result, which is one flat span.
    let layout = Layout(builder, usize::MAX);
    match run(linked, &layout, function, args, Some(*gas_left), state)
        .expect("a call to a contract")
    {
        Execution::Returned { mut data, gas } => {
            *gas_left -= gas;
            // The span's length comes first.
            Ok(data.split_off(1))
        }
        Execution::Panicked { data, gas } => {
            *gas_left -= gas;
            Err(data)
        }
        Execution::NotStarted => Err(vec![Felt::from_bytes_be_slice(b"Out of gas")]),
    }
}
