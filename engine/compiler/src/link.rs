//! Compiles the wanted functions, and only what they reach, to CASM.

use std::collections::HashMap;

use cairo_lang_defs::ids::TopLevelLanguageElementId;
use cairo_lang_filesystem::ids::CrateId;
use cairo_lang_lowering::ids::ConcreteFunctionWithBodyId;
use cairo_lang_runner::SierraCasmRunner;
use cairo_lang_sierra::extensions::gas::{CostTokenMap, CostTokenType};
use cairo_lang_sierra::program::Function;
use cairo_lang_sierra_generator::db::SierraGenGroup;
use cairo_lang_sierra_generator::replace_ids::DebugReplacer;
use cairo_lang_sierra_to_casm::metadata::MetadataComputationConfig;
use cairo_lang_starknet::compile::extract_semantic_entrypoints;
use cairo_lang_starknet::contract::{find_contracts, get_contracts_info};
use cairo_lang_starknet_classes::casm_contract_class::ENTRY_POINT_COST;
use salsa::Database;

use crate::code::Code;
use crate::{Fallible, functions};

pub const NO_SIERRA: &str = "The compiler could not generate Sierra for this program.";

pub struct Linked {
    pub runner: SierraCasmRunner,
    pub code: Code,
    pub functions: HashMap<String, Function>,
}

pub fn link<'db>(
    db: &'db dyn Database,
    crates: &[CrateId<'db>],
    paths: &[String],
    contract_crates: &[CrateId<'db>],
) -> Fallible<Linked> {
    let wanted: Vec<_> = (functions::all(db, crates).into_iter())
        .map(|id| (id.full_path(db), id))
        .filter(|(path, _)| paths.contains(path))
        .filter_map(|(path, id)| {
            Some((path, ConcreteFunctionWithBodyId::from_no_generics_free(db, id)?))
        })
        .collect();

    let contracts = find_contracts(db, contract_crates);
    let mut entry_points = vec![];
    for contract in &contracts {
        let found = extract_semantic_entrypoints(db, contract)?;
        let found = [found.external, found.constructor, found.l1_handler];
        entry_points.extend(found.into_iter().flatten().map(|aliased| aliased.value));
    }

    let roots = entry_points.iter().copied().chain(wanted.iter().map(|(_, id)| *id)).collect();
    let program =
        db.get_sierra_program_for_functions(roots).map_err(|_| NO_SIERRA)?.program.clone();
    let sierra_id = |id| db.function_with_body_sierra(id).map(|f| &f.id).map_err(|_| NO_SIERRA);

    let mut config = MetadataComputationConfig::default();
    for id in entry_points {
        let cost = CostTokenMap::from_iter([(CostTokenType::Const, ENTRY_POINT_COST)]);
        config.function_set_costs.insert(sierra_id(id)?.clone(), cost);
    }

    let contracts = get_contracts_info(db, contracts, &DebugReplacer { db })?;
    let runner = SierraCasmRunner::new(program, Some(config), contracts, None)?;
    let mut functions = HashMap::new();
    for (path, id) in wanted {
        functions.insert(path, runner.builder.registry().get_function(sierra_id(id)?)?.clone());
    }
    let code = Code::new(runner.builder.casm_program());
    Ok(Linked { runner, code, functions })
}
