// The headers under which business systems export each column, in English, German, French and Spanish.
// Case, accents, punctuation, word order, units and common abbreviations need no entry: see header-keys.ts.

/** Headers separated by commas, in tiers: a column of an earlier tier is read in preference to one of a later tier. */
type Tiers = readonly string[];

/** Every pairing of a word from one list with a word from the other. */
const pairs = (first: string, second: string): string =>
  first
    .split(", ")
    .flatMap((one) => second.split(", ").map((other) => `${one} ${other}`))
    .join(", ");

const ITEM =
  "Item, Part, SKU, Product, Component, Material, Article, Artikel, Teil, Teile, Produkt, Komponente, Komponenten, " +
  "Bauteil, Produit, Composant, Pièce, Artículo, Producto, Componente, Pieza, MATNR, IDNRK";
const ITEM_CODE =
  "Stock code, Stock item, Inventory item, Inventory ID, Internal reference, Default code, Product variant, PN, " +
  "Component item, Child item, Member item, Sachnummer, Art Nr, Mat Nr, Référence, Réf, Référence interne, " +
  "Referencia, Referencia interna, Interne Referenz, ITMREF, Ordered item, Items, Parts, SKUs, Products, " +
  "Materials, Articles, Components, Art, PLU";
const PIVOT_ROWS = "Row labels, Zeilenbeschriftungen, Étiquettes de lignes, Etiquetas de fila";
const ANY_CODE = "No, Nr, N°, Nº, Code, Código, ID, Number, Nummer, EAN, GTIN, UPC, ASIN, Barcode";
const DESCRIPTION =
  "Description, Display name, Bezeichnung, Beschreibung, Benennung, Kurztext, Désignation, Libellé, Nom, " +
  "Descripción, Denominación, Nombre, MAKTX";
const ITEMS = [`${ITEM}, Name`, ITEM_CODE, `${ANY_CODE}, ${PIVOT_ROWS}`, DESCRIPTION];
const THINGS = "item, part, SKU, material, product, article, produit, artículo, producto";

const SITE = "Location, Site, Facility, Standort, Emplacement, Ubicación";
const WAREHOUSE =
  "Warehouse, Whse, Plant, Store, Branch, Depot, DC, Shop, Outlet, Inventory organization, Werk, Lager, Filiale, " +
  "Niederlassung, Entrepôt, Magasin, Division, Usine, Agence, Almacén, Centro, Tienda, Sucursal, Bodega, Planta, WERKS";
const SUPPLIER = "Supplier, Vendor, Lieferant, Lieferanten, Kreditor, Kreditoren, Fournisseur, Proveedor, LIFNR";

const QUANTITY = "Quantity, Menge, Anzahl, Stückzahl, Stück, Pieces, Pcs, Unidades, Uds, Unités";
const PER_PARENT =
  "Qty per, Qty per unit, Qty per assembly, Qty per assy, Qty per parent, Qty per product, Qty per set, Qty per kit, " +
  "Qty per item, Qty per BOM, Qty/assembly, Qty/assy, Qty/parent, Qty/unit, QPA, Per unit, Per product, " +
  "Per assembly, Per parent, Units per parent, Units per assembly, Units per product, Parts per unit, " +
  "Parts per product, Pcs/set, Pcs per set, Pcs/unit, BOM qty, BOM line qty, BOM lines/Quantity, " +
  "Bill of materials qty, Stücklistenpositionen/Menge, Lignes de nomenclature/Quantité, Líneas de LdM/Cantidad, LIKQTY, " +
  "bom_line_ids/product_qty, Component qty, Comp qty, Child qty, Member qty, Usage qty, Usage rate, " +
  "Komponentenmenge, Einsatzmenge, Stücklistenmenge, Menge pro, Menge je, Menge pro Stück, Menge je Stück, " +
  "Menge pro Einheit, Menge je Einheit, Quantité par, Quantité par unité, Quantité unitaire, Quantité composant, " +
  "Quantité lien, Cantidad por, Cantidad por unidad, Cantidad unitaria, Cantidad componente";
const NEEDED =
  "Qty required, Required, Qty needed, Qty used, Usage, Consumption, Multiplier, Coefficient, Coeff, Coef, Ratio, Bedarfsmenge, Verbrauch, " +
  "Quantité requise, Quantité nécessaire, Cantidad requerida, Cantidad necesaria, Coeficiente";
const USAGE = [PER_PARENT, `${QUANTITY}, Units`, NEEDED, "Amount"];

const HOLDING =
  "Holding cost, Holding costs, Unit holding cost, Carrying cost, Inventory holding cost, Lagerkosten, " +
  "Lagerhaltungskosten, Coût de possession, Coût de stockage, Coût de détention, Coste de almacenamiento, " +
  "Costo de almacenamiento, Coste de posesión, Costo de posesión, Coste de mantenimiento, Costo de mantenimiento, " +
  "Costo de mantener, Coste de almacenaje, Costo de almacenaje, Coste de almacén";

const SPREAD =
  "SD, Std, Std dev, Stdev, Stddev, Standard deviation, Deviation, Sigma, σ, Standardabweichung, Stdabw, Std Abw, Streuung, " +
  "Écart type, Desviación, Desviación estándar, Desviación típica, Desv estándar, Desv est, Desv típica";
const holdingAt = (parties: string): string =>
  pairs(parties, "holding, holding cost, carrying cost, Lagerkosten, coût de possession, coste de almacenamiento");

/** Columns that name things. Their headers may also carry a word such as No., Code or Name. */
export const NAME_SYNONYMS: Record<string, Tiers> = {
  Item: ITEMS,
  Product: ITEMS,
  Component: ITEMS,
  Stage: [
    `Stage, Node, Stufe, Knoten, Étape, Nœud, Noeud, Etapa, Nodo, ${SITE}, ${ITEM}, Name`,
    ITEM_CODE,
    WAREHOUSE,
    `${ANY_CODE}, ${PIVOT_ROWS}`,
    DESCRIPTION,
  ],
  Supplier: [
    SUPPLIER,
    "Preferred vendor, Preferred supplier, Primary vendor, Primary supplier, Main supplier, Main vendor, " +
      "Default supplier, Default vendor, Fixed vendor, Vendor account, Supplier account, Vendors, Hauptlieferant, " +
      "Fournisseur principal, Proveedor principal, Proveedor habitual",
  ],
  Location: [`${SITE}, ${WAREHOUSE}`, "Storage location, SLoc, Subinventory, Organization, Org, Lagerort, LGORT"],
  Tier: ["Echelon, Ebene, Escalón"],
  From: [
    `${pairs("Component, Child, Member, Sub, Raw, Consumed, Composant, Fils, Componente, Hijo", THINGS)}, ` +
      "Source, Origin, Sender, From stage, Source stage, Upstream, Ship from, Component, BOM component, Subcomponent, " +
      "Child, Ingredient, Input, Predecessor, From location, From site, From item, From node, From warehouse, " +
      "Source location, Source site, Source warehouse, Source organization, Transfer from, Supplying plant, " +
      "BOM lines/Component, bom_line_ids/product_id, Von, Quelle, Komponente, Komponenten, Stücklistenkomponente, " +
      "Unterteil, Unterartikel, Vorgänger, Lieferwerk, De, Origine, Composant, Enfant, Fils, Desde, Origen, " +
      "Componente, Hijo, IDNRK, CPNITMREF",
    SUPPLIER,
    "Part, Material, Raw material, Subassembly, Teil, Bauteil, Pièce, Matière, Pieza",
    `${ITEM}, ${ITEM_CODE}, No, Nr, N°, Nº`,
  ],
  To: [
    `${pairs("Parent, Assembly, Header, Structure, Manufactured, Composé, Père, Padre, Principal", THINGS)}, ` +
      "Destination, Receiver, Dest, Target, To stage, Destination stage, Downstream, Ship to, Parent, Assembly, " +
      "Parent assembly, Next assembly, Higher-level assembly, Goes into, Used in, Where used, Output, Successor, " +
      "To location, To site, To item, To node, To warehouse, Destination location, Destination site, " +
      "Destination warehouse, Destination organization, Transfer to, Receiving plant, Nach, Ziel, Baugruppe, " +
      "Baugruppen, Oberteil, Oberartikel, Kopfmaterial, Stücklistenkopf, Nachfolger, Übergeordneter Artikel, " +
      "Übergeordnete Artikel, Vers, Composé, Père, Ensemble, Hacia, Hasta, Destino, Padre, Conjunto, Ensamble",
    "Customer, Kunde, Client, Cliente, Finished good, Finished product, Finished item, End item, FG, Kit, Erzeugnis, Endprodukt, " +
      "Produit fini, Producto terminado, Producto final",
    "Product, BOM, Production BOM, Bill of materials, Recipe, Formula, product_tmpl_id, Produkt, Stückliste, Stücklisten, " +
      "Fertigungsstücklisten, Produit, Nomenclature, Producto, Lista de materiales, À",
    `${ITEM}, ${ITEM_CODE}`,
  ],
};

export const VALUE_SYNONYMS: Record<string, Tiers> = {
  Holding: [HOLDING, "Storage cost, Inventory carrying cost, Inventory cost, Cost of holding, Possession, Stockage"],
  "Vendor holding": [holdingAt("Vendor, Supplier, Lieferant, Fournisseur, Proveedor")],
  "Buyer holding": [holdingAt("Buyer, Customer, Kunde, Käufer, Client, Acheteur, Cliente, Comprador")],
  Demand: [
    "Demand rate, Demand mean, Usage, Sales, Forecast, Consumption, Bedarf, Nachfrage, Demande, Demanda",
    "Demand qty, Forecast qty, Sales qty, Usage qty, Units sold, Qty sold, ADU, Verbrauch, Absatz, Prognose, " +
      "Bedarfsmenge, Jahresbedarf, Monatsbedarf, Wochenbedarf, Tagesbedarf, Jahresverbrauch, Besoin, " +
      "Consommation, Ventes, Prévision, Consumo, Ventas, Previsión, Pronóstico",
  ],
  "Demand SD": [
    `${pairs("Demand, Bedarf, Nachfrage, Demande, Demanda", SPREAD)}, ${SPREAD}`,
    `${pairs("Forecast, Sales, Usage", SPREAD)}, Forecast error, RMSE`,
  ],
  "Lead time": [
    "LT, Lead, Lead time mean, Delivery time, Processing time, Stage time, Lieferzeit, Wiederbeschaffungszeit, WBZ, " +
      "Délai, Délai de livraison, Délai d'approvisionnement, Délai appro, Plazo, Plazo de entrega, Tiempo de entrega",
    "Planned delivery time, Pl deliv time, PDT, PLIFZ, Lead time calculation, " +
      `${pairs("Purchase, Purchasing, Supplier, Vendor, Delivery, Replenishment, Procurement, Processing", "lead time")}, ` +
      "Délai d'obtention, Délai de réappro, Tiempo de suministro, " +
      "Planlieferzeit, Beschaffungszeit, Lieferfrist, Vorlaufzeit, Délai fournisseur, Délai de réapprovisionnement, " +
      "Délai prévisionnel de livraison, Plazo de entrega previsto, Plazo de aprovisionamiento, Tiempo de reposición",
    "Total lead time, Full lead time, Total replenishment lead time, " +
      "Manufacturing lead time, Production lead time, Production time, In-house production time, " +
      "Transit time, Durchlaufzeit, Eigenfertigungszeit, Délai de fabrication, Plazo de fabricación",
  ],
  "Lead time SD": [pairs("Lead time, Leadtime, LT, Lieferzeit, WBZ, Délai, Plazo, Plazo de entrega", SPREAD)],
  Level: [
    "BOM level, Explosion level, Indent level, Structure level, Lvl, Lev, Stufe, Auflösungsstufe, Stücklistenstufe, " +
      "Ebene, Niveau, Niv, Nivel, Nivel de explosión",
  ],
  "Per unit": USAGE,
  Units: USAGE,
  "Reorder point": [
    "ROP, Reorder level, Order point, Meldebestand, Bestellpunkt, Point de commande, Seuil de réapprovisionnement, " +
      "Punto de pedido, Punto de reorden, MINBE",
  ],
  Volume: [
    "Unit volume, Cube, Volumen, Volume unitaire, Volumen unitario, Stückvolumen",
    "CBM, m3, Cubage, Vol",
    "Weight, Unit weight, Gross weight, Gewicht, Bruttogewicht, Poids, Poids brut, Peso, Peso bruto",
  ],
  "Max service time": [
    "Max Servicezeit, Délai de service max, Tiempo de servicio máximo",
    "Promised days, Promised lead time, Quoted lead time, Customer lead time, Délai client, Délai promis, Plazo prometido",
  ],
  "Must stock": [
    "Must hold stock, Force stock",
    "Make to stock, MTS, Lagerpflicht, Stock obligatoire, Stock obligatorio",
  ],
  "Service level": [
    "Target service level, Cycle service level, CSL, Servicegrad, Niveau de service, Nivel de servicio",
  ],
  Investment: ["Investment cost, Variance reduction cost, Investition, Investissement, Inversión"],

  Date: [
    "Datum, Fecha, Order date, Sales date, Sale date, Invoice date, Transaction date, Trans date, Tran date, Txn date, " +
      "Posting date, Pstng date, Date ordered, Buchungsdatum, Rechnungsdatum, Auftragsdatum, Bestelldatum, " +
      "Verkaufsdatum, Fakturadatum, Date de commande, Date de vente, Date de facture, Date de facturation, " +
      "Date comptable, Date de comptabilisation, Fecha de pedido, Fecha de venta, Fecha de factura, " +
      "Fecha de registro, Fecha de contabilización, Fecha contable, Billing date, BUDAT, FKDAT, INVDAT, ORDDAT",
    "Document date, Doc date, Ship date, Shipment date, Shipping date, Shipped date, Delivery date, Physical date, " +
      "Movement date, Issue date, Goods issue date, Purchase date, Belegdatum, Lieferdatum, Warenausgangsdatum, " +
      "Date du document, Date de pièce, Date de livraison, Date d'expédition, Fecha de documento, Fecha de entrega, " +
      "Fecha de envío, Fecha albarán, BLDAT",
    "Timestamp, Date time, Created on, Created at, Created date, Creation date, Entry date, Day, Week, Month, " +
      "Period, Tag, Jour, Día, ERDAT",
  ],
  Quantity: [
    `${QUANTITY}, Qty sold, Sales qty, Units sold, Absatz, Absatzmenge, Verkaufsmenge, Quantité vendue, ` +
      "Cantidad vendida, Unidades vendidas",
    "Qty ordered, Order qty, Product qty, Item qty, Line qty, Line item qty, Transaction qty, Primary qty, " +
      "Qty in unit of entry, Qty in UnE, product_uom_qty, Auftragsmenge, Bestellmenge, Quantité commandée, " +
      "Cantidad pedida, KWMENG",
    "Qty invoiced, Invoice qty, Qty billed, Fakturierte Menge, Quantité facturée, Cantidad facturada, FKIMG",
    "Qty shipped, Qty delivered, Delivery qty, Qty issued, Qty out, Liefermenge, Gelieferte Menge, Quantité livrée, Cantidad entregada, LFIMG",
    "Units, Sold, Demand, Usage, Consumption, Verbrauch, Bedarf, Consommation, Demande, Consumo, Demanda",
  ],

  "On hand": [
    "Qty on hand, Stock on hand, On hand stock, On hand inventory, QOH, SOH, Stock, In stock, Qty in stock, " +
      "Stock qty, Stock level, Current stock, Inventory, Inventory qty, Physical inventory, Physical stock, " +
      "Unrestricted, Unrestricted stock, Unrestricted use, Unrestricted-use stock, Location on hand, qty_available, Bestand, Lagerbestand, " +
      "Istbestand, Aktueller Bestand, Frei verwendbar, En stock, Quantité en stock, Stock physique, Stock actuel, " +
      "Stock réel, Utilisation libre, Existencias, Existencia, Inventario, Stock actual, Cantidad a mano, " +
      "Cantidad en stock, Stock físico, Libre utilización, LABST",
    "Available, Qty available, Available stock, Available physical, Free stock, Total stock, Balance, OH, Verfügbar, " +
      "Verfügbarer Bestand, Disponible, Stock disponible, Quantité disponible, Cantidad disponible",
  ],
  "On order": [
    "Qty on order, On order stock, Open PO, Open POs, Open PO qty, On PO, Qty on PO, Qty on purch order, " +
      "Qty on purchase order, Open purchase orders, Incoming, Incoming qty, Location on order, Scheduled receipts, " +
      "Bestellbestand, Offene Bestellungen, Offene Bestellmenge, Menge in Bestellung, Bestellt, En commande, " +
      "Quantité en commande, Quantité sur commande achat, Commandes en cours, Encours fournisseur, Entrant, " +
      "En pedido, Cantidad en pedido, Cantidad en pedidos compra, Pedidos pendientes, Pendiente de recibir, Entrante",
    "Open orders, Open order qty, Ordered, Ordered in total, PO qty, Due in, Inbound, Pipeline, In transit, " +
      "Qty in transit, Zulauf, Unterwegs, En transit, En tránsito",
  ],
  "Unit cost": [
    "Cost, Standard cost, Cost per unit, Item cost, Cost price, Unit value, Standard price, Stückkosten, " +
      "Einstandspreis, Standardpreis, Kosten, Coût, Coût unitaire, Coût standard, Prix de revient, Prix standard, " +
      "Coste, Costo, Coste unitario, Costo unitario, Coste estándar, Costo estándar, Precio de coste, " +
      "Precio estándar, STPRS",
    "Moving average price, Moving price, Moving average cost, Landed cost, Frozen cost, Gleitender Durchschnittspreis, " +
      "Gleitender Preis, PMP, PUMP, CUMP, Precio medio variable, VERPR",
    "Purchase price, Purchase cost, Buy price, Last cost, Last direct cost, Last purchase price, Direct unit cost, " +
      "Vendor price, Supplier price, Einkaufspreis, EK, EK-Preis, Prix d'achat, Precio de compra",
    "Unit price, Price, Preis, Stückpreis, Einzelpreis, Prix, Prix unitaire, Precio, Precio unitario",
  ],
  "Shortage cost": [
    "Stockout cost, Shortage penalty, Stockout penalty, Lost sale cost, Lost sales cost, Fehlmengenkosten, " +
      "Coût de rupture, Coût de pénurie, Coste de rotura, Coste de ruptura, Costo de faltante, Costo de escasez",
    "Backorder cost, Shortage",
  ],
  "Order cost": [
    "Ordering cost, Cost per order, Fixed order cost, Bestellkosten, Bestellfixe Kosten, Coût de commande, " +
      "Coût de passation, Coste de pedido, Costo de pedido, Coste por pedido, Costo por pedido, Costo de ordenar",
    "Setup cost, Rüstkosten, Coût de lancement",
  ],
  "Minimum order": [
    "MOQ, Min order qty, Min lot size, Min purchase qty, Mindestbestellmenge, Mindestlosgröße, Mindestmenge, " +
      "Mindestabnahme, Minimum de commande, Quantité minimum de commande, Taille de lot minimale, Pedido mínimo, " +
      "Cantidad mínima de pedido, Tamaño de lote mínimo, Lote mínimo, Compra mínima, BSTMI",
  ],
  Pack: [
    "Pack size, Pack qty, Order multiple, Multiple, Qty multiple, Reorder multiple, Lot multiple, Rounding value, " +
      "Rounding qty, Fixed lot multiplier, Fixed lot multiple, SPQ, Rundungswert, Losgrößenrundungsfaktor, " +
      "Bestellvielfaches, Multiple de commande, Valeur d'arrondi, Múltiplo, Múltiplo de pedido, Valor de redondeo, BSTRF",
    "Case pack, Case size, Case qty, Carton qty, Box qty, Units per case, Units per pack, Units per box, " +
      "Units per carton, Qty per pack, Qty per case, Qty per box, VPE, Verpackungseinheit, Packungsgröße, " +
      "Gebindegröße, Gebinde, Colisage, Conditionnement, PCB, Unidades por caja",
  ],
  Review: [
    "Review period, Review interval, Review cycle, Review time, Order cycle, Order interval, Reorder cycle, " +
      "Bestellrhythmus, Bestellzyklus, Bestellintervall, Période de révision, Périodicité, Periodo de revisión",
  ],
  "Fill rate": [
    "Target fill rate, Min fill rate, Lieferbereitschaftsgrad, Lieferbereitschaft, Taux de service, Tasa de servicio",
    "Service level, Target service level, Service target, Servicegrad, Niveau de service, Nivel de servicio",
  ],
  Min: [
    "Min stock, Min level, Min stock level, Min qty, Min inventory, Min-max minimum quantity, product_min_qty, " +
      "Minimalbestand, Stock mini, Stock mínimo, Existencia mínima",
    "Reorder point, ROP, Reorder level, Meldebestand, Bestellpunkt, Point de commande, Punto de pedido, " +
      "Punto de reorden, MINBE",
    "Mindestbestand",
  ],
  Max: [
    "Max stock, Max level, Max stock level, Max qty, Max inventory, Min-max maximum quantity, product_max_qty, " +
      "Höchstbestand, Maximalbestand, Stock maxi, Stock máximo, Inventario máximo, Existencia máxima, MABST",
    "Order up to, Order up to level, Preferred stock level, Target stock, Sollbestand",
  ],
};

/** For a table whose rows are suppliers, each of one part. */
export const SUPPLIER_ROW_SYNONYMS: readonly string[] = `Name, ${ITEM}`.split(", ");

/**
 * Headers that resemble a synonym, but mean something else. SAP's "Price unit" is the quantity that a price is for, and
 * "D/C" is debit or credit.
 */
export const FALSE_FRIENDS = /^(?:(?:price|cost|order|sales|stock|inventory)[ _-]?unit|stock[ _-]?in|d\/c)$/i;
